"""Four in a row, played by alpha-beta search with a table of known positions."""
import random
import sys

SIZE = int(sys.argv[1]) if sys.argv[1:] else 1
WIDTH, HEIGHT = 7, 6
EMPTY = 0
WIN = 10000
DIRECTIONS = [(1, 0), (0, 1), (1, 1), (1, -1)]


class Board(object):
    def __init__(self, seed):
        dice = random.Random(seed)
        self.columns = [[EMPTY] * HEIGHT for _ in range(WIDTH)]
        self.heights = [0] * WIDTH
        self.keys = {(x, y, side): dice.getrandbits(48) for x in range(WIDTH) for y in range(HEIGHT) for side in (1, -1)}
        self.key = 0
        self.side = 1
        self.history = []

    @property
    def moves(self):
        return sorted((x for x in range(WIDTH) if self.heights[x] < HEIGHT), key=lambda x: abs(x - WIDTH // 2))

    def owner(self, x, y):
        return self.columns[x][y] if 0 <= x < WIDTH and 0 <= y < HEIGHT else None

    def runs(self, x, y):
        for dx, dy in DIRECTIONS:
            length = 1
            for sign in (1, -1):
                step = sign
                while self.owner(x + dx * step, y + dy * step) == self.side:
                    length += 1
                    step += sign
            yield length

    def play(self, x):
        """Gives the worth of the move to whoever made it."""
        y = self.heights[x]
        runs = list(self.runs(x, y))
        self.columns[x][y] = self.side
        self.heights[x] += 1
        self.key ^= self.keys[x, y, self.side]
        self.side = -self.side
        self.history.append(x)
        return WIN if max(runs) >= 4 else sum(length ** 2 for length in runs)

    def undo(self):
        x = self.history.pop()
        self.side = -self.side
        self.heights[x] -= 1
        self.key ^= self.keys[x, self.heights[x], self.side]
        self.columns[x][self.heights[x]] = EMPTY


def search(board, depth, alpha, beta, known):
    if depth == 0 or len(board.history) == WIDTH * HEIGHT:
        return 0, None
    moves = board.moves
    if board.key in known:
        moves.remove(known[board.key])
        moves.insert(0, known[board.key])
    best = (-2 * WIN, None)
    for move in moves:
        score = board.play(move)
        if score != WIN:
            score -= search(board, depth - 1, score - beta, score - alpha, known)[0]
        board.undo()
        if score > best[0]:
            best = (score, move)
        alpha = max(alpha, score)
        if alpha >= beta:
            break
    known[board.key] = best[1]
    return best


for game in range(SIZE):
    board, known = Board(7 + game), {}
    for turn in range(20):
        for depth in (3, 5, 7, 9):
            score, move = search(board, depth, -3 * WIN, 3 * WIN, known)
        board.play(move)
    print("%s %d %d" % ("".join(map(str, board.history)), score, len(known)))
