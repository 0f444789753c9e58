//! Remembers the lines with which a script declares its free group, since they hold for all its later statements.

use super::extent::{code, contains, makes_a_group, without_prompt};

#[derive(Default)]
pub struct Declarations {
    /// The statements on one line, each with a `;` after it.
    statements: Vec<u8>,
    /// Whether the present record has those statements itself.
    are_in_the_record: bool,
}

impl Declarations {
    pub fn is_empty(&self) -> bool {
        self.statements.is_empty()
    }

    /// Adds a line that declares a group or its generators. One that `starts_a_script` outdates those before it.
    pub fn add(&mut self, line: &[u8], starts_a_script: bool) {
        if starts_a_script {
            self.statements.clear();
        }
        self.statements.push(b' ');
        self.statements.extend_from_slice(without_prompt(code(line)).trim_ascii());
        self.statements.push(b';');
        self.are_in_the_record = true;
    }

    /// The record with the declarations before it, if it is a later statement, such as `H := F/[b^3];`.
    #[inline]
    pub fn before(&mut self, record: &[u8]) -> Option<Vec<u8>> {
        if self.is_empty() || std::mem::take(&mut self.are_in_the_record) {
            return None;
        }
        let statement = without_prompt(record);
        let prompt = &record[..record.len() - statement.len()];
        let is_statement = !prompt.is_empty() || contains(statement, ":=") || makes_a_group(code(statement));
        let has_own_group = contains(statement, "FreeGroup(") || contains(statement, "free_group(");
        (is_statement && !has_own_group).then(|| [prompt, &self.statements, statement].concat())
    }
}
