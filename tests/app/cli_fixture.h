#pragma once

#include "cli/run.h"
#include "support/scratch.h"

#include <QBuffer>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <gmock/gmock.h>

namespace homeward::cli {

struct Answer {
    int status;
    std::string out;
    std::string errors;

    QJsonValue operator[](const char* key) const {
        return QJsonDocument::fromJson(QByteArray::fromStdString(out))[key];
    }
};

class Cli : public testing::Test {
protected:
    /// In `line`, "@name" is a file of the scratch folder, and "@@" the two timetables.
    Answer call(const QString& line) {
        QStringList arguments =
            QString(line).replace("@@", "@out.csv @back.csv").split(' ', Qt::SkipEmptyParts);
        arguments.replaceInStrings("@", scratch.path("") + '/');
        QBuffer out;
        QBuffer errors;
        out.open(QIODevice::WriteOnly);
        errors.open(QIODevice::WriteOnly);
        const int status = run(arguments, out, errors);
        return {status, out.data().toStdString(), errors.data().toStdString()};
    }

    void SetUp() override {
        scratch.write("out.csv", "trip,departure,arrival\n=1,06:00,08:00\n2,16:00,18:00\n");
        scratch.write("back.csv", "trip,departure,arrival\n3,09:00,11:00\n4,12:00,14:00\n");
    }

    test::Scratch scratch;
};

} // namespace homeward::cli
