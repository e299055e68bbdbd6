// Some of the guide's anchors name sections of the results, and their links lead there.
function follow() {
  const target = document.getElementById(location.hash.slice(1));
  if (target?.matches("#onwards a")) location.replace(target.href);
}

addEventListener("hashchange", follow);
follow();
