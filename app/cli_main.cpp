#include "cli/run.h"

#include <QCoreApplication>
#include <QFile>

int main(int argc, char* argv[]) {
    const QCoreApplication application(argc, argv);
    QFile out;
    QFile errors;
    out.open(stdout, QIODevice::WriteOnly);
    errors.open(stderr, QIODevice::WriteOnly);
    return homeward::cli::run(QCoreApplication::arguments().mid(1), out, errors);
}
