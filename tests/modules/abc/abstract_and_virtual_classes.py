def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


from abc import ABC, abstractmethod

class Shape(ABC):
    @abstractmethod
    def area(self): ...
    @property
    @abstractmethod
    def name(self): ...
class Half(Shape):
    name = "half"
class Stranger: pass

print(failure(Shape))
# expect: TypeError: Can't instantiate abstract class Shape without an implementation for abstract methods 'area', 'name'
print(failure(Half))
# expect: TypeError: Can't instantiate abstract class Half without an implementation for abstract method 'area'
print(isinstance(Stranger(), Shape))  # expect: False
Half.register(Stranger)
print(isinstance(Stranger(), Shape))  # expect: True
print(failure(lambda: Half.register(Shape)))  # expect: RuntimeError: Refusing to create an inheritance cycle
