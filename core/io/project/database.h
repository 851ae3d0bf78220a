#pragma once

#include <QSqlDatabase>
#include <QVariantList>

#include <stdexcept>

namespace reslot {

class DatabaseError : public std::runtime_error {
public:
    explicit DatabaseError(const QString& reason) : runtime_error(reason.toStdString()) {}
};

/// One connection to an SQLite file, for the thread that makes it. Everything throws DatabaseError on
/// failure.
class Database {
public:
    enum class Access : std::uint8_t { ReadOnly, Create };

    Database(const QString& path, Access access);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Values go in for the question marks, and never into the statement's text.
    std::vector<QVariantList> run(const QString& statement, const QVariantList& values = {});
    QVariant single(const QString& statement);

private:
    QString name_;
    QSqlDatabase connection_;
};

} // namespace reslot
