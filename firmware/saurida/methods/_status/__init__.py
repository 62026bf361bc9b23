"""The parts of `status`: the spawning potential ratio, and how sure it is."""
