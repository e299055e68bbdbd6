from explorer.figures.scene.formula import as_tex, as_text, maths, words


def test_a_formula_in_tex_and_in_plain_text():
    formula = maths("φ", "≥{1,3}", "−1") + words(" at 50%")
    assert as_tex(formula) == r"$\phi^{-1}_{\geq \{1,3\}}$ at 50\%"
    assert as_text(formula) == "φ⁻¹≥{1,3} at 50%"
