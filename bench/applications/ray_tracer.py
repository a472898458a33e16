"""A ray tracer: spheres on a chequered floor, with shadows and reflections."""
import math
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1


class Vector(object):
    __slots__ = ("x", "y", "z")

    def __init__(self, x, y, z):
        self.x, self.y, self.z = x, y, z

    def __add__(self, other):
        return Vector(self.x + other.x, self.y + other.y, self.z + other.z)

    def __sub__(self, other):
        return Vector(self.x - other.x, self.y - other.y, self.z - other.z)

    def __mul__(self, factor):
        return Vector(self.x * factor, self.y * factor, self.z * factor)

    def dot(self, other):
        return self.x * other.x + self.y * other.y + self.z * other.z

    def unit(self):
        return self * (1.0 / self.dot(self) ** 0.5)


class Sphere(object):
    def __init__(self, centre, radius, colour, shine=0.3):
        self.centre, self.radius, self.colour, self.shine = centre, radius, colour, shine

    def distance(self, origin, direction):
        offset = self.centre - origin
        along = offset.dot(direction)
        spare = self.radius ** 2 - offset.dot(offset) + along * along
        return None if spare < 0 else along - math.sqrt(spare)

    def normal(self, point):
        return (point - self.centre).unit()

    def colour_at(self, point):
        return self.colour


class Floor(object):
    shine = 0.2
    up = Vector(0.0, 1.0, 0.0)

    def distance(self, origin, direction):
        return -origin.y / direction.y if direction.y < -1e-9 else None

    def normal(self, point):
        return self.up

    def colour_at(self, point):
        return (0.9, 0.9, 0.9) if (int(math.floor(point.x)) + int(math.floor(point.z))) % 2 else (0.1, 0.1, 0.1)


def blend(base, extra, weight):
    return tuple(a + b * weight for a, b in zip(base, extra))


class Scene(object):
    def __init__(self, shapes, lights):
        self.shapes, self.lights = shapes, lights

    def nearest(self, origin, direction):
        hits = [(shape.distance(origin, direction), shape) for shape in self.shapes]
        hits = [hit for hit in hits if hit[0] is not None and hit[0] > 1e-6]
        return min(hits, key=lambda hit: hit[0]) if hits else None

    def trace(self, origin, direction, depth=0):
        hit = self.nearest(origin, direction)
        if hit is None:
            return (0.2, 0.3, 0.5)
        distance, shape = hit
        point = origin + direction * distance
        normal = shape.normal(point)
        brightness = 0.1
        for light in self.lights:
            towards = (light - point).unit()
            if not self.nearest(point, towards):
                brightness += max(0.0, normal.dot(towards)) * 0.6
        colour = blend((0.0, 0.0, 0.0), shape.colour_at(point), brightness)
        if depth < 3:
            bounced = direction - normal * (2 * direction.dot(normal))
            colour = blend(colour, self.trace(point, bounced, depth=depth + 1), shape.shine)
        return colour


def render(scene, size):
    pixels = bytearray()
    eye = Vector(0.0, 1.5, -6.0)
    for row in range(size):
        for column in range(size):
            direction = Vector(float(column) / size - 0.5, 0.35 - float(row) / size, 1.0).unit()
            for channel in scene.trace(eye, direction):
                pixels.append(min(255, int(channel * 255)))
    return pixels


spheres = [Sphere(Vector(i - 2.5, 0.5 + i % 2, i * 0.7), 0.5, (i / 6.0, 0.5, 1 - i / 6.0)) for i in range(6)]
scene = Scene(spheres + [Floor()], [Vector(5.0, 8.0, -5.0), Vector(-6.0, 4.0, -2.0)])
print(sum(render(scene, int(380 * math.sqrt(SIZE)))))
