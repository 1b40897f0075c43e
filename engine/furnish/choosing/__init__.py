"""What a room holds, learned from example rooms (Fu et al.)."""
