# shellcheck shell=sh disable=SC2154
# Starts the JVM. Both Unix launchers end by reading this file, once they have set:
#   java       the command          libraries  the folder of the other jars
#   jar        the main jar         archives   where class archives are kept, if it is writable

# In the C locale, Java cannot name a file with an accent. macOS always can.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [ -d /System/Library ] || export LC_ALL=C.UTF-8 ;;
esac

# The JVM refuses two collectors, or sizes that disagree, so ours give way to any that the user names.
user_options="${JAVA_OPTS-} ${JDK_JAVA_OPTIONS-} ${JAVA_TOOL_OPTIONS-} "
case $user_options in
    *-XX:+Use*GC[[:space:]]*) memory= ;;
    *-Xm[nsx]* | *HeapSize=* | *RAM*=*) memory=-XX:+UseSerialGC ;;
    *) memory='-XX:+UseSerialGC -Xms48m -Xmn32m' ;;
esac

# An archive of the classes that a run loads shortens start-up. There is one for each JDK and place of the jar, made
# anew when a jar changes. It is moved into place whole; the JVM ignores one that does not fit; an empty one marks a
# failure.
# Each process that is started here shows in a short run, so the two files' inodes serve as the key.
key=$(ls -diL -- "$(command -v "$java")" "$libraries" 2>/dev/null) || :
archive=$archives/classes-${#jar}
set -f
for word in $key; do
    case $word in *[!0-9]*) ;; *) archive=$archive-$word ;; esac
done
archive=$archive.jsa

# Unpacked jars all bear one date, so only the time of their last change of status tells that they were replaced.
has_archive() {
    [ -f "$archive" ] &&
        [ -z "$(find "$jar" "$libraries" -name '*.jar' \( -cnewer "$archive" -o -newer "$archive" \) 2>/dev/null)" ]
}

make_archive() (
    draft=$archive.$$
    trap 'rm -rf "$draft" "$draft.list" "$draft.scratch"' EXIT
    trap 'exit 130' HUP INT TERM
    unset JDK_JAVA_OPTIONS JAVA_TOOL_OPTIONS _JAVA_OPTIONS
    export APIDAE_CACHE="$draft.scratch"
    mkdir "$APIDAE_CACHE"
    # In two steps, since an archive made at exit leaves out picocli's old class files.
    if ! "$java" -XX:DumpLoadedClassList="$draft.list" --add-exports java.base/jdk.internal.module=ALL-UNNAMED \
        -cp "$jar" io.apidae.cli.Rehearsal "$APIDAE_CACHE" ||
        ! "$java" -Xshare:dump -XX:SharedClassListFile="$draft.list" -XX:SharedArchiveFile="$draft" -cp "$jar"; then
        rm -f "$draft"
        : >"$draft"
    fi
    mv -f "$draft" "$archive"
)

use_archive=
case $user_options in
    *-Xshare* | *SharedArchive* | *ArchiveClasses* | *-XX:AOT*) ;;
    *)
        if has_archive || { [ -w "$archives" ] && make_archive </dev/null >/dev/null 2>&1; }; then
            if [ -s "$archive" ]; then use_archive=yes; fi
        fi
        ;;
esac

# Standard output carries data, so the JVM's own messages go to standard error. The limit on inlining spares the JIT
# from compiling the receiver's stages again inside each caller, which takes half its time in a short run.
# shellcheck disable=SC2086 # the options are lists of words
exec "$java" $memory -XX:-UsePerfData -XX:+DisplayVMOutputToStderr -Xlog:disable '-Xlog:all=warning,cds*=off:stderr' \
    -XX:InlineSmallCode=1000 -XX:MaxRecursiveInlineLevel=0 ${use_archive:+"-XX:SharedArchiveFile=$archive"} ${JAVA_OPTS-} -jar "$jar" "$@"
