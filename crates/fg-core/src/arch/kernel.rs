use std::fmt;
use std::str::FromStr;
use std::sync::atomic::{AtomicU8, Ordering};

/// The instruction set that the inner loops use. Every kernel gives the same results.
///
/// The process starts with the one that the variable `WH_KERNEL` names, if the processor has it, and otherwise with
/// the fastest that it has.
///
/// ```
/// let best = fg_core::Kernel::active();
/// assert!(fg_core::Kernel::supported().any(|kernel| kernel == best));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Kernel {
    /// Portable code for any processor.
    Scalar = 1,
    /// x86-64 with AVX2, BMI1, BMI2 and POPCNT.
    Avx2,
    /// The vectors of AVX-512 F, BW, VBMI2 and BITALG, and GFNI: Intel since Ice Lake, and AMD since Zen 4.
    Avx512,
    /// 64-bit ARM, as in Apple's M series.
    Neon,
}

/// Why a kernel cannot be used.
///
/// ```
/// assert!("mmx".parse::<fg_core::Kernel>().is_err());
/// ```
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum KernelError {
    /// No kernel has this name.
    #[error("there is no kernel '{0}': use scalar, avx2, avx512 or neon")]
    Unknown(String),
    /// The processor lacks the kernel's instructions.
    #[error("this processor cannot run the {0} kernel")]
    Unsupported(Kernel),
}

/// 0 until first use, and then always a supported kernel.
static ACTIVE: AtomicU8 = AtomicU8::new(0);

#[cfg(target_arch = "x86_64")]
static PACKS_BITS_QUICKLY: std::sync::atomic::AtomicBool = std::sync::atomic::AtomicBool::new(false);

impl Kernel {
    const ALL: [Self; 4] = [Self::Scalar, Self::Avx2, Self::Avx512, Self::Neon];

    /// The kernels that this processor can run, slowest first.
    pub fn supported() -> impl Iterator<Item = Self> {
        Self::ALL.into_iter().filter(|kernel| kernel.is_supported())
    }

    /// The kernel in use.
    #[inline]
    pub fn active() -> Self {
        match ACTIVE.load(Ordering::Relaxed) {
            1 => Self::Scalar,
            2 => Self::Avx2,
            3 => Self::Avx512,
            4 => Self::Neon,
            _ => Self::first_use(),
        }
    }

    /// Makes the whole process use this kernel.
    ///
    /// # Errors
    /// If this processor cannot run it.
    ///
    /// ```
    /// "scalar".parse::<fg_core::Kernel>()?.activate()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn activate(self) -> Result<(), KernelError> {
        if !self.is_supported() {
            return Err(KernelError::Unsupported(self));
        }
        self.store();
        Ok(())
    }

    /// Whether the kernel in use has `pdep` and `pext`, and they are quick.
    #[cfg(target_arch = "x86_64")]
    #[inline(always)]
    pub(super) fn packs_bits_quickly() -> bool {
        PACKS_BITS_QUICKLY.load(Ordering::Relaxed)
    }

    /// The kernel must be supported.
    fn store(self) {
        // AMD's processors before Zen 3 take hundreds of cycles to pack bits. That generation brought VAES too, and only
        // AMD's have SSE4a.
        #[cfg(target_arch = "x86_64")]
        PACKS_BITS_QUICKLY.store(
            self != Self::Scalar && (!is_x86_feature_detected!("sse4a") || is_x86_feature_detected!("vaes")),
            Ordering::Relaxed,
        );
        ACTIVE.store(self as u8, Ordering::Relaxed);
    }

    #[cold]
    fn first_use() -> Self {
        let named = std::env::var("WH_KERNEL").ok().and_then(|name| name.parse::<Self>().ok());
        let kernel = named.filter(|kernel| kernel.is_supported()).or(Self::supported().last()).unwrap_or(Self::Scalar);
        kernel.store();
        kernel
    }

    fn is_supported(self) -> bool {
        #[cfg(target_arch = "x86_64")]
        use std::arch::is_x86_feature_detected as has;
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => has!("avx2") && has!("bmi1") && has!("bmi2") && has!("popcnt"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => {
                let bytes = has!("avx512bw") && has!("avx512vbmi2") && has!("avx512bitalg") && has!("gfni");
                Self::Avx2.is_supported() && has!("avx512f") && bytes
            }
            Self::Neon => cfg!(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little")),
            _ => self == Self::Scalar,
        }
    }
}

impl fmt::Display for Kernel {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Scalar => "scalar",
            Self::Avx2 => "avx2",
            Self::Avx512 => "avx512",
            Self::Neon => "neon",
        })
    }
}

impl FromStr for Kernel {
    type Err = KernelError;

    fn from_str(name: &str) -> Result<Self, KernelError> {
        Self::ALL.into_iter().find(|kernel| kernel.to_string() == name).ok_or_else(|| KernelError::Unknown(name.into()))
    }
}
