# A Lissajous figure as its phase varies.
from famcrit import famshapes
t, phase = var('t phase')
print(famshapes((sin(2*t + phase), sin(t)), phase, traced=True))
