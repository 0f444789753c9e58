//! The names that a program keeps for itself, and that no generator can have there.

use crate::notation::Dialect;

/// GAP's keywords, and the read-only variables with the names that generators are likely to have.
const GAP: &str = "and atomic break continue do elif else end false fi for function if in local mod not od or quit \
                   readonly readwrite rec repeat return then true until while Assert Info IsBound QUIT TryNextMethod \
                   Unbind E X Z FreeGroup IdWord";

const MAGMA: &str = "_ adj and assert assert2 assert3 assigned break by case cat catch clear cmpeq cmpne continue \
                     declare default delete diff div do elif else end eq error eval exists exit false for forall \
                     forward fprintf freeze function ge gt if iload import in intrinsic is join le load local lt meet \
                     mod ne not notadj notin notsubset or print printf procedure quit random read readi repeat require \
                     requirege requirerange restore return save sdiff select subset then time to true try until vprint \
                     vprintf vtime when where while xor";

/// Python's keywords, and the functions that the text of a presentation calls.
const PYTHON: &str = "False None True and as assert async await break class continue def del elif else except finally \
                      for from global if import in is lambda nonlocal not or pass raise return try while with yield \
                      FpGroup FreeGroup free_group";

pub(super) fn is_reserved(name: &str, dialect: Dialect) -> bool {
    let reserved = match dialect {
        Dialect::Gap | Dialect::Kbmag => GAP,
        Dialect::Magma => MAGMA,
        Dialect::Sage | Dialect::Sympy => PYTHON,
        _ => return false,
    };
    // Searching the list for every name of every problem would be slow, and only these can be in it.
    let may_be_listed = name.len() > 1 && !name.as_bytes()[1].is_ascii_digit() || !name.starts_with(char::is_lowercase);
    may_be_listed && reserved.split(' ').any(|word| word == name)
}
