#include "ui/common/job_progress.h"

#include "ui/common/widgets.h"

#include <QBoxLayout>
#include <QProgressBar>
#include <QPushButton>
#include <QTimer>

namespace homeward::ui {

JobProgress::JobProgress(Job& job, const QString& doing, const std::function<void()>& onCancel) {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setFixedSize(90, 8);
    bar->setAccessibleName(doing);
    setLayout(rowOf({new ShortLabel(doing, Tone::Muted), bar,
                     linkButton(
                         Text::tr("Cancel"), onCancel ? onCancel : [&job] { job.cancel(); }),
                     nullptr}));
    hide();

    auto* ticker = new QTimer(this);
    ticker->setInterval(std::chrono::milliseconds(250));
    connect(ticker, &QTimer::timeout, this, [this, bar, &job] {
        bar->setMaximum(job.percent() > 0 ? 100 : 0);
        bar->setValue(job.percent());
        show();
    });
    const auto follow = [this, ticker, &job] {
        if (job.isRunning()) {
            ticker->start();
        } else {
            ticker->stop();
            hide();
        }
    };
    connect(&job, &Job::runningChanged, this, follow);
    follow();
}

} // namespace homeward::ui
