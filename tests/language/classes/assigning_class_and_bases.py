def failure(action):
    try:
        action()
    except Exception as error:
        return f"{type(error).__name__}: {error}"


class Cat:
    sound = "miaow"
class Dog:
    sound = "woof"
class Pet(Cat): pass

pet = Pet()
print(pet.sound)  # expect: miaow
Pet.__bases__ = (Dog,)
print(pet.sound, Cat.__subclasses__(), Dog.__subclasses__())  # expect: woof [] [<class '__main__.Pet'>]
print(failure(lambda: setattr(Pet, "__bases__", (Dog, Dog))))  # expect: TypeError: duplicate base class Dog
print(Pet.__mro__)  # expect: (<class '__main__.Pet'>, <class '__main__.Dog'>, <class 'object'>)
print(failure(lambda: setattr(Dog, "__bases__", (Pet,))))
# expect: TypeError: a __bases__ item causes an inheritance cycle
print(failure(lambda: setattr(Pet, "__bases__", (list,))))
# expect: TypeError: __bases__ assignment: 'list' object layout differs from 'Dog'
pet.__class__ = Cat
print(pet.sound)  # expect: miaow
print(failure(lambda: setattr(pet, "__class__", int)))
# expect: TypeError: __class__ assignment only supported for mutable types or ModuleType subclasses
