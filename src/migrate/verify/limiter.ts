/** Lets only so many pieces of work run at a time, in the order in which they were asked for. */
export class Limiter {
    private running = 0;
    private readonly waiting: (() => void)[] = [];

    constructor(readonly size: number) {}

    async run<Result>(work: () => Promise<Result>): Promise<Result> {
        if (this.running < this.size) this.running++;
        else await new Promise<void>((resume) => this.waiting.push(resume));
        try {
            return await work();
        } finally {
            // The place passes straight to the next in line.
            const next = this.waiting.shift();
            if (next) next();
            else this.running--;
        }
    }

    /** Waits for all of them even if one fails, so that none is still running afterwards. */
    async map<Input, Result>(
        inputs: readonly Input[],
        work: (input: Input) => Promise<Result>,
    ): Promise<Result[]> {
        let failure: { error: unknown } | undefined;
        const guarded = async (input: Input): Promise<Result | undefined> => {
            try {
                return failure ? undefined : await work(input);
            } catch (error) {
                failure ??= { error };
                return undefined;
            }
        };
        const results = await Promise.all(inputs.map((input) => this.run(() => guarded(input))));
        if (failure) throw failure.error;
        return results as Result[];
    }
}
