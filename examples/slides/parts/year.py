def year(distance: float) -> float:
    """Kepler's third law, in Earth years and astronomical units."""
    return distance**1.5


print(f"Jupiter: {year(5.2):.1f} years")
