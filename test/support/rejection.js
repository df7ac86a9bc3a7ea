/** The message with which a promise is rejected. */
export async function rejection(promise) {
  return promise.then(
    () => 'it was not rejected',
    (error) => error.message,
  );
}
