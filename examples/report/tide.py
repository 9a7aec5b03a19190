"""Prints the modelled height of the tide for each hour of 15 days."""

from math import cos, pi

# #region model
WAVES = {"M2": (1.2, 12.42), "S2": (0.5, 12.00)}  # metres, hours


def height(hours: float) -> float:
    return sum(a * cos(2 * pi * hours / period) for a, period in WAVES.values())
# #endregion


for hour in range(15 * 24):
    print(hour, round(height(hour), 2))
