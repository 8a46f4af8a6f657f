// As std::barrier. That of libc++ waits by sleeping, which in a browser and on Windows lasts longer than a round.
#pragma once

#include <condition_variable>
#include <cstdint>
#include <functional>
#include <mutex>
#include <utility>

namespace nestwright::nesting {

class Barrier {
 public:
  // The last thread to arrive calls `completion`, which must not throw, while the others wait.
  Barrier(int threads, std::function<void()> completion) : threads_(threads), completion_(std::move(completion)) {}

  void arrive_and_wait() {
    std::unique_lock lock(mutex_);
    const std::uint64_t phase = phase_;
    ++waiting_;
    complete_if_all_wait();
    completed_.wait(lock, [&] { return phase_ != phase; });
  }

  // The calling thread takes no more part.
  void arrive_and_drop() {
    const std::scoped_lock lock(mutex_);
    --threads_;
    complete_if_all_wait();
  }

 private:
  void complete_if_all_wait() {
    if (waiting_ < threads_) return;
    completion_();
    waiting_ = 0;
    ++phase_;
    completed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable completed_;
  int threads_;
  int waiting_ = 0;
  std::uint64_t phase_ = 0;
  std::function<void()> completion_;
};

}  // namespace nestwright::nesting
