# snekdown render mdtk.yaml --dialect mdtk
input: talk.md
output: out/talk.html
packager: revealjs
title: A tour of the planets
vars:
  team: The Example Team
  giants: [Jupiter, Saturn, Uranus, Neptune]
revealjs:
  transition: fade
