"""Solvers that know nothing of houses: orders on an axis, and springs with stops."""
