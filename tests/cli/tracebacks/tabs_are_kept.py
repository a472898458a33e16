if True:
	if True:
		x = 1;	y = x.missing
