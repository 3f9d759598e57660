/** The entry of the threads that threads.ts starts. */
import { GroupRun, type GroupResult, type GroupTask } from "./group-run.js";
import { ownBackend, parseChecks } from "./verify/checks.js";

export default async function migrateGroup(task: GroupTask): Promise<GroupResult> {
    const run = await GroupRun.start(task, (session) => parseChecks(session, [ownBackend()]));
    return run instanceof GroupRun ? run.result() : run;
}
