"""Steel girders described in inches."""


def plates(top, web, bottom):
    """Each flange is (width, thickness), and the web (depth, thickness)."""
    return {
        "depth": f"{top[1] + web[0] + bottom[1]} in",
        "web_thickness": f"{web[1]} in",
        "top_flange": {"width": f"{top[0]} in", "thickness": f"{top[1]} in"},
        "bottom_flange": {"width": f"{bottom[0]} in", "thickness": f"{bottom[1]} in"},
    }
