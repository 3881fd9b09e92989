// Hints for the hot paths. They change no result, and a compiler that lacks them goes without.
#ifndef WOODGRAIN_COMPILER_H
#define WOODGRAIN_COMPILER_H

// So does a sanitized build, in which the forced inlining takes minutes to compile.
#if defined(__GNUC__) && !defined(WOODGRAIN_SANITIZED)
#define ALWAYS_INLINE static inline __attribute__((always_inline))
#define NEVER_INLINE __attribute__((noinline))
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#else
#define ALWAYS_INLINE static inline
#define NEVER_INLINE
#define LIKELY(condition) (condition)
#endif

#endif
