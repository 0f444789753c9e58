/* Preloaded into wh, this makes every disk refuse locks, syncing and nameless files. */
#define _GNU_SOURCE
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <sys/syscall.h>
#include <unistd.h>

static int refuse(int code) {
    errno = code;
    return -1;
}

int flock(int descriptor, int operation) { return refuse(ENOSYS); }
int fsync(int descriptor) { return refuse(ENOTSUP); }
int fdatasync(int descriptor) { return refuse(ENOTSUP); }

int open64(const char *path, int flags, ...) {
    if ((flags & O_TMPFILE) == O_TMPFILE) return refuse(EOPNOTSUPP);
    va_list arguments;
    va_start(arguments, flags);
    int mode = flags & O_CREAT ? va_arg(arguments, int) : 0;
    va_end(arguments);
    return syscall(SYS_openat, AT_FDCWD, path, flags, mode);
}

/* As on NFS, a file that is removed keeps a hidden name, and so can still be linked. */
int unlink(const char *path) {
    char hidden[8192];
    snprintf(hidden, sizeof hidden, "%s.hidden", path);
    return rename(path, hidden);
}
