#include "ui/document/job.h"

#include "text/translate.h"

namespace homeward::ui {

Job::Job(QObject* parent) : QObject(parent) {
    // One thread, so that cancelled work has let go of its memory before the next takes its own.
    worker_.setMaxThreadCount(1);
}

Job::~Job() {
    if (watch_) {
        watch_->cancel();
    }
    worker_.waitForDone();
}

void Job::cancel() {
    if (watch_) {
        std::exchange(watch_, nullptr)->cancel();
        Q_EMIT runningChanged();
    }
}

void Job::launch(std::function<Finish(const Watch&)> work) {
    if (watch_) {
        watch_->cancel();
    }
    watch_ = std::make_shared<Watch>();
    worker_.start([this, watch = watch_, work = std::move(work)] {
        const auto failure = [this](const Problems& problems) -> Finish {
            return [this, problems] { Q_EMIT failed(problems); };
        };
        Finish finish;
        try {
            watch->check();
            finish = work(*watch);
        } catch (const Cancelled&) {
            return;
        } catch (const Refusal& refusal) {
            finish = failure(refusal.problems());
        } catch (const std::bad_alloc&) {
            finish = failure({{{}, Text::tr("There is not enough memory for this.")}});
        } catch (const std::exception& error) {
            finish = failure({{{}, QString::fromUtf8(error.what())}});
        }
        QMetaObject::invokeMethod(
            this,
            [this, watch, finish] {
                if (watch == watch_) {
                    watch_.reset();
                    Q_EMIT runningChanged();
                    finish();
                }
            },
            Qt::QueuedConnection);
    });
    Q_EMIT runningChanged();
}

} // namespace homeward::ui
