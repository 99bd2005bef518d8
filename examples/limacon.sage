# When does a limacon get a dimple, and when a loop?
from famcrit import famshapes, polar
t, c = var('t c')
print(famshapes(polar(1 + c*sin(t)), c, inflections=True, parameter_range=(0, oo)))
