print(len, list.append, list.__add__, int.real)
# expect: <built-in function len> <method 'append' of 'list' objects> <slot wrapper '__add__' of 'list' objects> <attribute 'real' of 'int' objects>
print([].append.__qualname__, dict.fromkeys.__self__, list.append.__objclass__)
# expect: list.append <class 'dict'> <class 'list'>
print(len.__text_signature__, list.append.__text_signature__)  # expect: ($module, obj, /) ($self, object, /)
items = []
print(items.append == items.append, items.append == [].append)  # expect: True False
