from statistics import NormalDist

print([NormalDist(10, 2).inv_cdf(share) for share in (0.3, 0.5, 0.99, 1e-20)])
# expect: [8.951198974583919, 10.0, 14.652695748081682, -8.52468017959681]
