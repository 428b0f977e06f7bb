"""Generated programs give the same results as terms and under CPython."""

import linecache
import os
import re
import sys

import pytest
from hypothesis import HealthCheck, given, seed, settings
from hypothesis import strategies as st

import bobbin
from bobbin import _terms as terms
from bobbin._claims import OPTIONS
from bobbin._interpreter import Interpreter

ROUNDS = int(os.environ.get("BOBBIN_ROUNDS", "1"))
WORDS = st.text("aab,, A1-_\n\r\u03a3\u0130\u00b2\u0663\U0010ffff", max_size=5)
# In a form, S stands for a string, N for a number and B for a truth value.
FORMS = {
    "S": """{S} + {S}; {S}[{N}]; {S}[{N}:{N}]; {S}[{N}:]; {S}[:{N}]; {S}[::-1]; {S} * 2
        {S} or {S}; {S} and {S}; {S} if {B} else {S}; str({N}); str({B}); chr({N} + 97)
        {S}.replace('a', {S}); {S}.replace({S}, 'b'); {S}.replace({S}, {S}, 1)
        {S}.replace(',', '', 2); {S}.strip(); {S}.lstrip('a,'); {S}.rstrip(' '); {S}.lower()
        {S}.upper(); {S}.casefold(); {S}.title(); {S}.capitalize(); {S}.zfill(3); {S}.ljust(2, 'x')
        {S}.removeprefix({S}); {S}.removesuffix({S}); {S}.partition({S})[{N}]
        {S}.rpartition({S})[{N}]; {S}.split(',')[1]; {S}.split(',')[-2]; {S}.split()[0]
        {S}.split()[-1]; {S}.split({S}, 1)[-1]; {S}.rsplit(',', 2)[0]; {S}.splitlines()[1]
        '|'.join({S}.split()); {S}.join({S}.split(',')); '|'.join({S}.splitlines())
        '-'.join({S}); {S}.join([{S}, {S}]); {S}.translate({{97: 'xy', 44: None}})
        '%s=%d' % ({S}, {N}); '{{1}}{{0}}'.format({S}, {N}); f'<{{s}}{{n}}>'; max({S}, {S})
        {{'a': {S}, '': 'e'}}.get({S}, 'd'); {{'a': 'x', 'b': 'y'}}[{S}]
        re.sub(r'(a+)(,)?', r'\\2\\1', {S}); re.sub(r'(?i)\\bA|$', '-', {S}, count=1)
        re.sub('a,|[b1]', lambda m: m[0].upper() * 2, {S}); '|'.join(re.split('[ ,]+', {S}))
        re.match(r'(\\w)(,)?', {S}).group(2) or 'none'; re.search('a.', {S})[0]
        ''.join(c.upper() for c in {S} if c in 'ab'); ','.join([c * 2 for c in {S} if c < 'a'])
        ''.join(filter(str.isalpha, {S})); ''.join(reversed({S})); '-' * len({S})
        'ab' * (2 - len({S}))""",
    "N": """len({S}); {N} + {N}; {N} - {N}; {N} * {N}; {N} // {N}; {N} % {N}; -{N}; abs({N})
        int({S}); ord({S}); {B} + 0; min({N}, {N}); {S}.find({S}); {S}.find({S}, {N}, {N})
        {S}.rfind({S}); {S}.rfind({S}, {N}, {N}); {S}.index({S}); {S}.count({S})
        {S}.count({S}, {N}); len({S}.split(',')); len({S}.split()); len({S}.splitlines())
        sum(c == 'a' for c in {S}); re.search('b*,', {S}).end()
        len([c for c in {S} if c != 'a'])""",
    "B": """{S} == {S}; {S} < {S}; {S} in {S}; {S} in ('a', {S}); {N} <= {N} < {N}; not {S}
        {B} and {B}; {B} or {B}; {B} == {N}; {S} == {N}; {S}.startswith(({S}, 'b'))
        {S}.endswith({S}, {N}, {N}); {S}.isdigit(); {S}.isalpha(); {S}.isspace(); {S}.islower()
        {S}.isupper(); {S}.istitle(); {S}.isidentifier(); {S}.isprintable(); 'a' in {S}.split(',')
        bool(re.match(r'\\w+$', {S})); re.fullmatch('(?m)^a*$\\n?', {S}) is None
        all(c.islower() for c in {S}); any(c in ',1' for c in {S}); {S}.split(',') == ['a', {S}]
        ({S}, {N}) != ({S}, {N})""",
}
LEAVES = {
    "S": ["s", "s", "t", "t", "''", "'a'", "','", "'aa'"],
    "N": ["n", "n", "0", "1", "(-1)", "2"],
    "B": ["b", "b", "True"],
}
STATEMENTS = [
    "s = {S}",
    "n += {N}",
    "b = {B}",
    "s, t = {S}.split(',')",
    "assert {B}",
    "if {B}:\n    return {S}",
    "if {B}:\n    t = {S}\nelif {B}:\n    raise KeyError(s)\nelse:\n    n = {N}",
    "try:\n    s = {S}\nexcept (IndexError, ValueError):\n    s = 'caught'\nfinally:\n    t += '.'",
    "for w in ('a', t):\n    if w in s:\n        break\n    s += w\nelse:\n    n = 7",
    "v = [s]\nif {B}:\n    v.append({S})\nt = '/'.join(v)",
    "def g(x, y='d'):\n    return y + x if {B} else None\nt = g({S}) or 'none'",
    "o, f = '', False\nfor c in {S}:\n    if c == ',':\n        f = not f\n    elif f:\n"
    "        o = c + o\n    else:\n        o += c\ns, b = o, f",
    "p = ''\nfor c in {S}:\n    if c == 'b' and p == 'a':\n        return 'ab'\n    if c == '1':\n"
    "        break\n    p = c\n    t += c\n    n += 1",
    "i = 0\nwhile i < len(s) and s[i] != ',':\n    if s[i:i + 1] == '-':\n        return t\n"
    "    i += 1\nn = i",
    "v = ['<']\nfor c in {S}:\n    if c == '-':\n        raise ValueError\n    v += [c, '.']\n"
    "s = ' '.join(v)\nn = len(v)",
]


def filled(draw, form, depth):
    def expression(match):
        if depth == 0 or draw(st.booleans()):
            return draw(st.sampled_from(LEAVES[match[1]]))
        forms = re.split(r"; |\n +", FORMS[match[1]])
        return f"({filled(draw, draw(st.sampled_from(forms)), depth - 1)})"

    return re.sub(r"\{([SNB])\}", expression, form).replace("{{", "{").replace("}}", "}")


@st.composite
def programs(draw):
    lines = [
        filled(draw, form, 2) for form in draw(st.lists(st.sampled_from(STATEMENTS), max_size=3))
    ]
    return "\n".join([*lines, filled(draw, "return {S} + str({N}) + str({B})", 2)])


def compiled(body):
    source = "def f(s, t, n, b):\n" + "".join(f"    {line}\n" for line in body.splitlines())
    file = f"<program {hash(source)}>"
    linecache.cache[file] = (len(source), None, source.splitlines(True), file)
    space = {"re": re, "__name__": "program"}
    exec(compile(source, file, "exec"), space)
    return space["f"]


def outcome(function, arguments):
    try:
        return str(function(*arguments))
    except Exception as error:
        return type(error).__name__


def compare(body, cases):
    """Says whether the program is supported."""
    function, code = compiled(body), Interpreter()
    variables = [
        terms.variable(sort, name) for sort, name in zip((str, str, int, bool), "stnb", strict=True)
    ]
    try:
        paths = code.attempt(code.here(), lambda: code.call(str, [code.call(function, variables)]))
    except bobbin.Unsupported:
        return False
    result = terms.variable(str, "result")
    ways = [(path.guard, path.value) for path in paths]
    for raised in code.exits:
        error = raised.value
        ways.append(
            (
                raised.guard,
                (
                    error if isinstance(error, type) else getattr(error, "kind", type(error))
                ).__name__,
            )
        )
    formula = terms.disjunction(
        *(
            terms.conjunction(*guard, test, terms.equal(result, each))
            for guard, value in ways
            for test, each in getattr(value, "alternatives", [(True, value)])
        )
    )
    solver = bobbin.Solver()
    solver.run(OPTIONS.splitlines()[0] + terms.script([*variables, result], formula))
    for arguments in cases:
        known = " ".join(
            f"(= {n} {terms.literal(v)})" for n, v in zip("stnb", arguments, strict=True)
        )
        right = f"(= result {terms.literal(outcome(function, arguments))})"
        answers = solver.run(
            f"(check-sat-assuming ({known} {right}))(check-sat-assuming ({known} (not {right})))"
        )
        assert answers.split() == ["sat", "unsat"], (body, arguments, right)
    return True


CASES = st.lists(st.tuples(WORDS, WORDS, st.integers(-4, 4), st.booleans()), min_size=6, max_size=6)
SETTINGS = {"deadline": None, "database": None, "suppress_health_check": list(HealthCheck)}
SEED = int(os.environ.get("BOBBIN_SEED", "0"))


@pytest.mark.parametrize(
    "form", [f for forms in FORMS.values() for f in re.split(r"; |\n +", forms)]
)
def test_each_form_is_supported_and_agrees(form):
    names = {"S": iter("stst"), "N": iter(["n", "len(t) - 2", "n"]), "B": iter(["b", "n > 0"])}
    text = re.sub(r"\{([SNB])\}", lambda m: f"({next(names[m[1]])})", form)
    words = ["", "a", ",", "a,b,", " a  b\n", "1", "-1_1 ", "A\u03a3 \u0130\u03a3a", "aa\r\n\u00b2"]
    cases = [
        (s, t, i % 7 - 3, i % 2 == 0)
        for i, (s, t) in enumerate((s, t) for s in words for t in words[:4])
    ]
    assert compare("return " + text.replace("{{", "{").replace("}}", "}"), cases)


def test_generated_programs_agree():
    supported = []

    @seed(SEED)
    @settings(max_examples=150 * ROUNDS, **SETTINGS)
    @given(programs(), CASES)
    def check(body, cases):
        supported.append(compare(body, cases))

    check()
    assert sum(supported) > 0.7 * len(supported)


def test_the_longest_numeral_is_the_interpreters():
    most = sys.get_int_max_str_digits()
    cases = [("1" * most, "", 0, True), ("1" * (most + 1), "", 0, True)]
    assert compare("return int(s) > 0", cases)
