#pragma once

#include "assignment/watch.h"
#include "text/problem.h"

#include <QObject>
#include <QThreadPool>

#include <functional>
#include <memory>

namespace homeward::ui {

/// Runs one piece of work at a time off the UI thread. Starting anew cancels what was running and drops its
/// result, so a stale result never replaces a newer one.
class Job : public QObject {
    Q_OBJECT

public:
    explicit Job(QObject* parent = nullptr);
    ~Job() override;

    /// `work(watch)` runs on a worker, and must own or copy all that it reads. `done(result)` runs on the UI
    /// thread.
    template <typename Work, typename Done>
    void start(Work work, Done done) {
        launch([work = std::move(work), done = std::move(done)](const Watch& watch) -> Finish {
            return [done, result = std::make_shared<std::invoke_result_t<Work, const Watch&>>(work(watch))] {
                done(std::move(*result));
            };
        });
    }

    /// For work that nobody waits for: it gets only what the window leaves of the processor.
    void giveWay() { worker_.setThreadPriority(QThread::IdlePriority); }

    void cancel();
    bool isRunning() const { return watch_ != nullptr; }
    int percent() const { return watch_ ? watch_->percent() : 0; }

Q_SIGNALS:
    void runningChanged();
    void failed(const homeward::Problems& problems);

private:
    using Finish = std::function<void()>;

    void launch(std::function<Finish(const Watch&)> work);

    QThreadPool worker_;
    std::shared_ptr<Watch> watch_;
};

} // namespace homeward::ui
