"""Files: house documents and plan drawings."""
