def temperature():
    return 12


# The brackets are missing. 2.7 answers anyway.
if temperature > 30:
    print "heatwave"
else:
    print "mild"
