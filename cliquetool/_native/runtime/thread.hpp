#pragma once

#include <pthread.h>

#include <csignal>
#include <functional>
#include <system_error>

namespace cliquetool {

// A thread with a chosen stack size, which `std::thread` cannot give, so that searches may recurse
// as deep as the graph needs. It takes no signals: Ctrl-C must wake the Python thread.
class Thread {
   public:
    Thread(std::size_t stack_bytes, std::function<void()> body) : body_(std::move(body)) {
        constexpr std::size_t any_page = 1 << 16;
        pthread_attr_t attributes;
        pthread_attr_init(&attributes);
        pthread_attr_setstacksize(&attributes, ((stack_bytes / any_page) + 1) * any_page);
        sigset_t all;
        sigset_t before;
        sigfillset(&all);
        pthread_sigmask(SIG_SETMASK, &all, &before);
        const int error = pthread_create(&handle_, &attributes, &start, this);
        pthread_sigmask(SIG_SETMASK, &before, nullptr);
        pthread_attr_destroy(&attributes);
        if (error != 0) throw std::system_error(error, std::generic_category());
    }
    Thread(const Thread&) = delete;
    Thread& operator=(const Thread&) = delete;
    ~Thread() { pthread_join(handle_, nullptr); }

   private:
    static void* start(void* self) {
        static_cast<Thread*>(self)->body_();
        return nullptr;
    }

    std::function<void()> body_;
    pthread_t handle_{};
};

}  // namespace cliquetool
