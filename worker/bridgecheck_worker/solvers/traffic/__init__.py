"""Lanes and trucks on any deck model that offers influence surfaces, and the search for their worst places.

x runs along the centre line from the first support, and y across from the left edge, on a curve too.
The grillage and the shell both build on it. It imports neither.
"""
