"""The algebra of a fit in three parameters. Names and equation numbers are Sommani 1988's."""

from .._numbers import EPS, dot

TYPE_CHECKING = False
if TYPE_CHECKING:
    Vector = tuple[float, float, float]


class Symmetric:
    """A symmetric 3x3 matrix, whose rows and columns are a, b and c."""

    def __init__(self, aa: float, ab: float, ac: float, bb: float, bc: float, cc: float) -> None:
        self.aa = aa
        self.ab = ab
        self.ac = ac
        self.bb = bb
        self.bc = bc
        self.cc = cc

    def add_products(self, row: "Vector") -> None:
        """One point's terms of the sums in equations 22 to 27."""
        a, b, c = row
        self.aa += a * a
        self.ab += a * b
        self.ac += a * c
        self.bb += b * b
        self.bc += b * c
        self.cc += c * c

    def inverse(self) -> "Symmetric":
        """By cofactors. Raises ArithmeticError if the matrix is singular in this float."""
        aa, ab, ac, bb, bc, cc = self.aa, self.ab, self.ac, self.bb, self.bc, self.cc
        first_row = bb * cc - bc * bc, ac * bc - ab * cc, ab * bc - bb * ac
        determinant = dot((aa, ab, ac), first_row)  # eq. 28
        if not determinant > 16 * EPS * aa * bb * cc:
            raise ArithmeticError
        cofactors = first_row + (aa * cc - ac * ac, ab * ac - aa * bc, aa * bb - ab * ab)
        return Symmetric(*[cofactor / determinant for cofactor in cofactors])  # eq. 29 to 34

    def times(self, vector: "Vector") -> "Vector":
        """Equations 35 to 37."""
        a, b, c = vector
        return (
            self.aa * a + self.ab * b + self.ac * c,
            self.ab * a + self.bb * b + self.bc * c,
            self.ac * a + self.bc * b + self.cc * c,
        )
