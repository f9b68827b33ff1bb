#pragma once

#include "text/problem.h"

#include <QXmlStreamReader>

namespace homeward {

/// Steps through a part of a spreadsheet, tag by tag. Names are taken without their prefix, since writers
/// differ. Throws Refusal at bad XML, deep nesting, or a document type, which is how entities get in.
class XmlWalk {
public:
    XmlWalk(const QByteArray& xml, QString file);

    bool next();

    bool opens(QStringView name) const { return reader_.isStartElement() && reader_.name() == name; }
    bool opensAny() const { return reader_.isStartElement(); }
    bool closes(QStringView name) const { return reader_.isEndElement() && reader_.name() == name; }
    bool isText() const { return reader_.isCharacters(); }
    QStringView text() const { return reader_.text(); }
    QString attribute(QStringView name) const;

    /// All the text up to the end of the element that has just opened.
    QString content();

private:
    QXmlStreamReader reader_;
    QString file_;
    int depth_ = 0;
};

} // namespace homeward
