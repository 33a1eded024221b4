#include "support/realtime_trap.h"

#include <dlfcn.h>
#include <pthread.h>

#include <cstddef>

namespace footfall::test {
namespace {

thread_local volatile int* armed_counter = nullptr;

void count_violation() {
  if (armed_counter != nullptr) *armed_counter = *armed_counter + 1;
}

}  // namespace

RealtimeTrap::RealtimeTrap() { armed_counter = &violations_; }
RealtimeTrap::~RealtimeTrap() { armed_counter = nullptr; }

}  // namespace footfall::test

// These stand in front of the C library's own, for the project and for every library it uses.
// NOLINTBEGIN(readability-inconsistent-declaration-parameter-name)
extern "C" {

#ifdef FOOTFALL_SANITIZED

// A sanitizer has the allocator to itself, and calls these.
void __sanitizer_malloc_hook(const volatile void* /*memory*/, std::size_t /*size*/) {
  footfall::test::count_violation();
}

void __sanitizer_free_hook(const volatile void* /*memory*/) { footfall::test::count_violation(); }

#else

void* __libc_malloc(std::size_t);
void* __libc_calloc(std::size_t, std::size_t);
void* __libc_realloc(void*, std::size_t);
void* __libc_memalign(std::size_t, std::size_t);
void __libc_free(void*);

void* malloc(std::size_t size) noexcept {
  footfall::test::count_violation();
  return __libc_malloc(size);
}

void* calloc(std::size_t count, std::size_t size) noexcept {
  footfall::test::count_violation();
  return __libc_calloc(count, size);
}

void* realloc(void* memory, std::size_t size) noexcept {
  footfall::test::count_violation();
  return __libc_realloc(memory, size);
}

void* aligned_alloc(std::size_t alignment, std::size_t size) noexcept {
  footfall::test::count_violation();
  return __libc_memalign(alignment, size);
}

void free(void* memory) noexcept {
  if (memory != nullptr) footfall::test::count_violation();
  __libc_free(memory);
}

#endif

// ThreadSanitizer's, which must see every lock. It is null in a build that has none.
[[gnu::weak]] int __interceptor_pthread_mutex_lock(pthread_mutex_t*);

int pthread_mutex_lock(pthread_mutex_t* mutex) noexcept {
  footfall::test::count_violation();
  if (__interceptor_pthread_mutex_lock != nullptr) return __interceptor_pthread_mutex_lock(mutex);
  using Lock = int (*)(pthread_mutex_t*);
  static const auto lock = reinterpret_cast<Lock>(dlsym(RTLD_NEXT, "pthread_mutex_lock"));
  return lock(mutex);
}
}
// NOLINTEND(readability-inconsistent-declaration-parameter-name)
