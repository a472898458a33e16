# One move is made. How many X are printed?
# Press Run, then Explain or Step through.

board = [["."] * 3] * 3
board[0][0] = "X"

for row in board:
    print(" ".join(row))
