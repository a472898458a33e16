print("Straße".upper(), "ﬁn".title(), "ǆa".capitalize(), "ẞ".casefold())  # expect: STRASSE Fin ǅa ss
print("ΟΔΟΣ ΟΔΟΣ'Α Σ".lower(), ascii("İ".lower()))  # expect: οδος οδοσ'α σ 'i\u0307'
print("they're 3rd".title(), "aBς".swapcase())  # expect: They'Re 3Rd AbΣ
