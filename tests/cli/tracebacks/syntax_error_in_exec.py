exec("def f():\n\treturn (1,\t2 3)\n")
