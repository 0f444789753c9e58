//! A file that appears whole or not at all.

use std::fs::{File, Permissions};
use std::io::{self, Seek, Write};
use std::path::{Path, PathBuf};

use crate::disk;

/// A file on its way to a path. It has no name while it is written, so a process that is killed leaves nothing behind.
pub struct StagedFile {
    file: File,
    path: PathBuf,
    permissions: Permissions,
}

impl StagedFile {
    /// Starts the file for an absolute path. The permissions are those of the file that it replaces, if there is one.
    pub fn new(path: &Path, permissions: Option<Permissions>) -> io::Result<Self> {
        let permissions = match permissions {
            Some(permissions) => permissions,
            None => permissions_of_a_new_file(folder_of(path))?,
        };
        Ok(Self { file: tempfile::tempfile_in(folder_of(path))?, path: path.into(), permissions })
    }

    pub fn write(&mut self, bytes: &[u8]) -> io::Result<()> {
        self.file.write_all(bytes)
    }

    /// Only a file with a name can replace another in one step, so it first gets a temporary one.
    pub fn put_in_place(self) -> io::Result<()> {
        self.finish(&self.file)?;
        let mut names = tempfile::Builder::new();
        names.prefix(".wh-");
        let folder = folder_of(&self.path);
        let named = match names.make_in(folder, |name| link(&self.file, name)) {
            Ok(named) => named,
            Err(_) => names.make_in(folder, |name| self.copy_to(name))?,
        };
        Ok(named.into_temp_path().persist(&self.path)?)
    }

    fn copy_to(&self, name: &Path) -> io::Result<()> {
        let (mut original, mut copy) = (&self.file, File::create_new(name)?);
        let copied = original.rewind().and_then(|()| io::copy(&mut original, &mut copy));
        copied.and_then(|_| self.finish(&copy)).inspect_err(|_| drop(std::fs::remove_file(name)))
    }

    fn finish(&self, file: &File) -> io::Result<()> {
        // Some disks give all files the same permissions, and refuse to be asked for any.
        if file.metadata()?.permissions() != self.permissions {
            disk::unless_unsupported(file.set_permissions(self.permissions.clone()))?;
        }
        disk::sync(file)
    }
}

/// The permissions that the user's mask and the folder give a new file. A temporary file may have stricter ones.
fn permissions_of_a_new_file(folder: &Path) -> io::Result<Permissions> {
    let (trial, name) =
        tempfile::Builder::new().prefix(".wh-").make_in(folder, |name| File::create_new(name))?.into_parts();
    let permissions = trial.metadata()?.permissions();
    // NFS leaves a hidden file behind for one that is removed while it is open.
    drop(trial);
    name.close()?;
    Ok(permissions)
}

fn folder_of(path: &Path) -> &Path {
    path.parent().unwrap_or(path)
}

/// Gives the file a name without copying it, where the file system can.
#[cfg(target_os = "linux")]
fn link(file: &File, name: &Path) -> io::Result<()> {
    use rustix::fs::{AtFlags, CWD, linkat};
    let stream = format!("/proc/self/fd/{}", std::os::fd::AsRawFd::as_raw_fd(file));
    Ok(linkat(CWD, stream, CWD, name, AtFlags::SYMLINK_FOLLOW)?)
}

#[cfg(not(target_os = "linux"))]
fn link(_: &File, _: &Path) -> io::Result<()> {
    Err(io::ErrorKind::Unsupported.into())
}
