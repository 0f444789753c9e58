//! The table by which kernels without a compress instruction rewrite eight letters with one shuffle.
//!
//! A letter *yields* 0 letters if it is deleted, 1 if it stays, and 2 if the multiplier or its inverse is put after it.
//! The yields of eight letters are the digits of a number in base 3, lowest first.

const CASES: usize = 3usize.pow(8);

/// For each such number, the shuffle that picks the image out of the eight letters and the eight that may follow them.
pub(super) static SPREAD: Shuffles = {
    let mut table = [[0; 16]; CASES];
    let mut case = 0;
    while case < CASES {
        let (mut yields, mut letter, mut end) = (case, 0, 0);
        while letter < 8 {
            if yields % 3 >= 1 {
                table[case][end] = letter;
            }
            if yields % 3 == 2 {
                table[case][end + 1] = 8 + letter;
            }
            end += yields % 3;
            yields /= 3;
            letter += 1;
        }
        case += 1;
    }
    Shuffles(table)
};

/// No shuffle lies across two lines of the cache.
#[repr(align(16))]
pub(super) struct Shuffles(pub [[u8; 16]; CASES]);
