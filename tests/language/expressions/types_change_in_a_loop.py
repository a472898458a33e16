def table(operation, values):
    results = []
    for a in values:
        for b in values:
            try:
                results.append(operation(a, b))
            except (ArithmeticError, TypeError, ValueError) as error:
                results.append(type(error).__name__[:4])
    return results

values = [0, -7, 2**31, 2**53 - 1, True, 0.5, "s"]
print(table(lambda a, b: a + b, values))
# expect: [0, -7, 2147483648, 9007199254740991, 1, 0.5, 'Type', -7, -14, 2147483641, 9007199254740984, -6, -6.5, 'Type', 2147483648, 2147483641, 4294967296, 9007201402224639, 2147483649, 2147483648.5, 'Type', 9007199254740991, 9007199254740984, 9007201402224639, 18014398509481982, 9007199254740992, 9007199254740992.0, 'Type', 1, -6, 2147483649, 9007199254740992, 2, 1.5, 'Type', 0.5, -6.5, 2147483648.5, 9007199254740992.0, 1.5, 1.0, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'ss']
print(table(lambda a, b: a // b, values))
# expect: ['Zero', 0, 0, 0, 0, 0.0, 'Type', 'Zero', 1, -1, -1, -7, -14.0, 'Type', 'Zero', -306783379, 1, 0, 2147483648, 4294967296.0, 'Type', 'Zero', -1286742750677285, 4194303, 1, 9007199254740991, 1.8014398509481982e+16, 'Type', 'Zero', -1, 0, 0, 1, 2.0, 'Type', 'Zero', -1.0, 0.0, 0.0, 0.0, 1.0, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type']
print(table(lambda a, b: a % b, values))
# expect: ['Zero', 0, 0, 0, 0, 0.0, 'Type', 'Zero', 0, 2147483641, 9007199254740984, 0, 0.0, 'Type', 'Zero', -5, 0, 2147483648, 0, 0.0, 'Type', 'Zero', -4, 2147483647, 0, 0, 0.0, 'Type', 'Zero', -6, 1, 1, 0, 0.0, 'Type', 'Zero', -6.5, 0.5, 0.5, 0.5, 0.0, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type']
print(table(lambda a, b: a / b, values))
# expect: ['Zero', -0.0, 0.0, 0.0, 0.0, 0.0, 'Type', 'Zero', 1.0, -3.259629011154175e-09, -7.771561172376097e-16, -7.0, -14.0, 'Type', 'Zero', -306783378.28571427, 1.0, 2.3841857910156255e-07, 2147483648.0, 4294967296.0, 'Type', 'Zero', -1286742750677284.5, 4194303.9999999995, 1.0, 9007199254740991.0, 1.8014398509481982e+16, 'Type', 'Zero', -0.14285714285714285, 4.656612873077393e-10, 1.1102230246251568e-16, 1.0, 2.0, 'Type', 'Zero', -0.07142857142857142, 2.3283064365386963e-10, 5.551115123125784e-17, 0.5, 1.0, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type']
print(table(lambda a, b: a ^ b, values))
# expect: [0, -7, 2147483648, 9007199254740991, 1, 'Type', 'Type', -7, 0, -2147483655, -9007199254740986, -8, 'Type', 'Type', 2147483648, -2147483655, 0, 9007197107257343, 2147483649, 'Type', 'Type', 9007199254740991, -9007199254740986, 9007197107257343, 0, 9007199254740990, 'Type', 'Type', 1, -8, 2147483649, 9007199254740990, False, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type']
print(table(lambda a, b: (a <= b, a == b), values))
# expect: [(True, True), (False, False), (True, False), (True, False), (True, False), (True, False), 'Type', (True, False), (True, True), (True, False), (True, False), (True, False), (True, False), 'Type', (False, False), (False, False), (True, True), (True, False), (False, False), (False, False), 'Type', (False, False), (False, False), (False, False), (True, True), (False, False), (False, False), 'Type', (False, False), (False, False), (True, False), (True, False), (True, True), (False, False), 'Type', (False, False), (False, False), (True, False), (True, False), (True, False), (True, True), 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', (True, True)]
numbers = values[:-1]
print(table(lambda a, b: a * b, numbers))
# expect: [0, 0, 0, 0, 0, 0.0, 0, 49, -15032385536, -63050394783186937, -7, -3.5, 0, -15032385536, 4611686018427387904, 19342813113834064647815168, 2147483648, 1073741824.0, 0, -63050394783186937, 19342813113834064647815168, 81129638414606663681390495662081, 9007199254740991, 4503599627370495.5, 0, -7, 2147483648, 9007199254740991, 1, 0.5, 0.0, -3.5, 1073741824.0, 4503599627370495.5, 0.5, 0.25]
print(table(lambda a, b: (a * b + 12345) % 1000000007, numbers))
# expect: [12345, 12345, 12345, 12345, 12345, 12345.0, 12345, 12394, 967626921, 658178173, 12338, 12341.5, 12345, 967626921, 145598347, 798786902, 147495979, 73754162.0, 12345, 658178173, 798786902, 104392954, 191702943, 595857647.0, 12345, 12338, 147495979, 191702943, 12346, 12345.5, 12345.0, 12341.5, 73754162.0, 595857647.0, 12345.5, 12345.25]
print(table(lambda a, b: (a * b) & 0xFFFFFFFF, numbers))
# expect: [0, 0, 0, 0, 0, 'Type', 0, 49, 2147483648, 7, 4294967289, 'Type', 0, 2147483648, 0, 2147483648, 2147483648, 'Type', 0, 7, 2147483648, 1, 4294967295, 'Type', 0, 4294967289, 2147483648, 4294967295, 1, 'Type', 'Type', 'Type', 'Type', 'Type', 'Type', 'Type']
print(table(lambda a, b: (min(a, b), max(a, b), -a, a**2, a - 0.25), numbers[3:]))
# expect: [(9007199254740991, 9007199254740991, -9007199254740991, 81129638414606663681390495662081, 9007199254740991.0), (True, 9007199254740991, -9007199254740991, 81129638414606663681390495662081, 9007199254740991.0), (0.5, 9007199254740991, -9007199254740991, 81129638414606663681390495662081, 9007199254740991.0), (True, 9007199254740991, -1, 1, 0.75), (True, True, -1, 1, 0.75), (0.5, True, -1, 1, 0.75), (0.5, 9007199254740991, -0.5, 0.25, 0.25), (0.5, True, -0.5, 0.25, 0.25), (0.5, 0.5, -0.5, 0.25, 0.25)]
