#include <pthread.h>

#include <tuple>

#include "bindings/bindings.hpp"
#include "bindings/weights.hpp"
#include "maximal/conflict_search.hpp"
#include "maximal/maximal_search.hpp"
#include "published/maximal/published_search.hpp"
#include "runtime/run.hpp"

namespace cliquetool {
namespace {

// Between the first process and this one. Asking for the process's id would take a system call.
std::size_t forks = 0;

// A forked child has the run's memory but not its threads, and its locks may be held for ever.
// There the run counts as stopped, and is never touched.
class RunOfProcess {
   public:
    RunOfProcess(const std::shared_ptr<const Search>& search,
                 const std::shared_ptr<Collector>& collector, std::size_t threads,
                 bool starts_here) {
        const ReleasedGil released;
        run_ = std::make_unique<Run>(search, collector, threads, starts_here);
    }
    RunOfProcess(const RunOfProcess&) = delete;
    RunOfProcess& operator=(const RunOfProcess&) = delete;
    ~RunOfProcess() {
        if (!is_ours()) std::ignore = run_.release();
    }

    bool advance(double seconds) { return is_ours() && run_->advance(seconds); }
    void allow(std::size_t threads) {
        if (is_ours()) run_->allow(threads);
    }
    void stop() {
        if (is_ours()) run_->stop();
    }
    bool finished() { return is_ours() && run_->finished(); }
    Stats stats() { return is_ours() ? run_->stats() : Stats(); }

   private:
    bool is_ours() const { return forks == forks_at_start_; }

    std::size_t forks_at_start_ = forks;
    std::unique_ptr<Run> run_;
};

}  // namespace

void bind_search(nb::module_& module) {
    pthread_atfork(nullptr, nullptr, [] { ++forks; });
    module.def("maximal_search", &maximal_search, "graph"_a, "sizes"_a, "order"_a, WithoutGil());
    module.def("maximal_independent_sets", &maximal_independent_sets, "graph"_a, "sizes"_a,
               "tuning"_a, WithoutGil());

    nb::enum_<Pivot>(module, "Pivot")
        .value("none", Pivot::none)
        .value("random", Pivot::random)
        .value("greedy_candidate", Pivot::greedy_candidate)
        .value("greedy", Pivot::greedy)
        .value("greedy_excluded_first", Pivot::greedy_excluded_first);
    nb::enum_<Order>(module, "Order")
        .value("label", Order::label)
        .value("pivot_first", Order::pivot_first)
        .value("largest_degree", Order::largest_degree);
    nb::enum_<Dominance>(module, "Dominance")
        .value("none", Dominance::none)
        .value("strong", Dominance::strong)
        .value("strong_branches_only", Dominance::strong_branches_only)
        .value("weak", Dominance::weak);
    nb::enum_<Scheme>(module, "Scheme")
        .value("loop", Scheme::loop)
        .value("degeneracy_roots", Scheme::degeneracy_roots)
        .value("lookahead", Scheme::lookahead);
    nb::class_<Rules>(module, "Rules")
        .def(nb::init<Pivot, Order, Dominance, Scheme>(), "pivot"_a, "order"_a, "dominance"_a,
             "scheme"_a);
    nb::class_<Request>(module, "Request")
        .def(nb::init<SizeRange, std::uint64_t, bool, std::uint64_t, bool>(), "sizes"_a, "limit"_a,
             "dead_ends"_a, "seed"_a, "only_largest"_a = false)
        .def_ro("only_largest", &Request::only_largest)
        .def_ro("sizes", &Request::sizes)
        .def_ro("limit", &Request::limit)
        .def_ro("dead_ends", &Request::dead_ends);
    module.def("published_search", &published_search, "graph"_a, "rules"_a, "request"_a,
               WithoutGil());

    nb::class_<Stats>(module, "Stats")
        .def(nb::init<>())
        .def_prop_ro("cliques",
                     [](const Stats& stats) { return stats.cliques + stats.further_cliques; })
        .def_ro("calls", &Stats::calls)
        .def_ro("useless_calls", &Stats::useless_calls)
        .def_ro("share_done", &Stats::share_done);

    nb::class_<RunOfProcess>(module, "Run")
        .def(nb::init<std::shared_ptr<const Search>, std::shared_ptr<Collector>, std::size_t,
                      bool>(),
             "search"_a, "collector"_a, "threads"_a, "starts_here"_a = false)
        .def("advance", &RunOfProcess::advance, "seconds"_a, WithoutGil())
        .def("allow", &RunOfProcess::allow, "threads"_a)
        .def("stop", &RunOfProcess::stop, WithoutGil())
        .def("finished", &RunOfProcess::finished)
        .def("stats", &RunOfProcess::stats);
}

}  // namespace cliquetool
