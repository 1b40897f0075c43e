"""Furniture as the user arranged and saved it, fitted to other rooms."""
