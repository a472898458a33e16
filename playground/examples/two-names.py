# Assignment copies nothing.
# It gives the list a second name.
mine = ["tea", "rice"]
yours = mine
spare = list(mine)

yours.append("figs")
print(mine)
print(spare)
