import signal
import threading

import pytest
import z3

import bobbin

ENDLESS = """(declare-const p Int) (declare-const q Int) (assert (> p 1)) (assert (> q 1))
(assert (= (* p q) (* 671998030559713968361666935769 282174488599599500573849980909)))"""


def test_values_have_pythons_types():
    solver = bobbin.Solver()
    solver.run(r'(declare-const x String) (assert (= (str.rev x) "\u{d800}a"))')
    assert solver.check() is bobbin.Answer.SAT
    assert solver.string_value("x") == "a\ud800"
    assert solver.int_value("(- (** 10 5000))") == -(10**5000)
    assert solver.bool_value('(= x "")') is False
    with pytest.raises(bobbin.Error, match="unknown symbol") as caught:
        solver.run("\n(assert y)")
    assert (caught.value.line, caught.value.column) == (2, 9)


def test_it_takes_what_z3py_exports():
    x, exporter = z3.String("x"), z3.Solver()
    exporter.add(z3.InRe(x, z3.Plus(z3.Re("ab"))), z3.Length(x) == 4, z3.LastIndexOf(x, "a") == 2)
    solver = bobbin.Solver()
    assert solver.run(exporter.to_smt2()) == "sat\n"
    assert solver.string_value("x") == "abab"


def test_other_threads_run_during_a_check_and_can_stop_it():
    solver = bobbin.Solver()
    solver.run(ENDLESS)
    threading.Timer(0.2, solver.interrupt).start()
    assert solver.check() is bobbin.Answer.UNKNOWN
    assert solver.reason_unknown() == "interrupted"
    solver.set_timeout(0.1)
    solver.check()
    assert solver.reason_unknown() == "timeout"


def test_ctrl_c_raises_and_the_solver_goes_on():
    solver = bobbin.Solver()
    solver.run("(push)" + ENDLESS)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    threading.Timer(0.2, signal.raise_signal, [signal.SIGINT]).start()
    with pytest.raises(KeyboardInterrupt):
        solver.check()
    signal.signal(signal.SIGINT, before)
    assert solver.run("(pop) (check-sat)") == "sat\n"
