# Prints the engine's texts in a form that lupdate collects. The engine has no Qt, and so no tr() to look for.
use strict;
use warnings;

my $literal = qr/"(?:[^"\\\n]|\\.)*"/;
my %seen;

sub collect {
    my ($text, $count) = @_;
    print "QCoreApplication::translate(\"Engine\", $text", ($count ? ", nullptr, n" : ""), ");\n" unless $seen{$text}++;
}

for my $path (@ARGV) {
    open my $file, '<', $path or die "$path: $!";
    local $/;
    $_ = <$file>;
    if ($path =~ /\.json$/) {
        collect($1) while /"(?:name|title|summary|text|question|outcome)": ($literal)/g;
        next;
    }
    s{^\s*(//|#include).*}{}mg;
    s/'"'//g;
    s/"\s*\n\s*"//g;    # A literal that goes on in the next line.
    collect($1) while /\b(?:say|translate)\(\s*($literal)/g;
    collect("\"%1 $1(s)\"", 'plural') while /\bcounted\([^"]*"([^"]+)"/g;
    next if $path !~ m{/core/} || $path =~ m{/io/(text|workbook|table|project)/} && $path !~ /_settings/;

    # What is declared, and translated where it is shown: labels, help, units, and the rows of the studies.
    s/\b(?:logic_error|message)\(\s*$literal//g;
    collect($1) while /\.(?:label|unit|zeroMeans) =\s*($literal)/g;
    collect($1) while /"[A-Z9][^"\n]*",\s*("[^"\n]+")\s*[,}]/g;
    while (/($literal)/g) {
        my $text = $1;
        next if $text =~ /^"[A-Z]+:/;    # A keyword of a calendar file.
        collect($text) if $text =~ /^"([A-Z][- ]?[A-Za-z]|.*\w\w \w)/;
    }
}
