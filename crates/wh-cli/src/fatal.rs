/// What ends a command before it has answered, as a message for the user.
pub type Fatal<T> = Result<T, String>;
